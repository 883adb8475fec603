const configure = require('../../karma.conf.js');

// run.mjs says where it has started the servers.
module.exports = async (config) => {
  await configure(config);
  config.set({ client: { backendUrls: JSON.parse(process.env.BACKEND_URLS) } });
};
