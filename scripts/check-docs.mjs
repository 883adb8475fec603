// Holds the manual to the source: its examples, its links and its error codes.
import { codeFaults } from './docs-check/codes.mjs';
import { exampleFaults, examples } from './docs-check/examples.mjs';
import { extendingFaults } from './docs-check/extending.mjs';
import { linkFaults } from './docs-check/links.mjs';
import { pages } from './docs-check/pages.mjs';

const faults = [...exampleFaults(), ...extendingFaults(), ...linkFaults(), ...codeFaults()];
faults.forEach((fault) => console.error(fault));
if (faults.length) process.exit(1);
console.log(`${pages.length} pages: ${examples.length} examples compile, links and codes hold.`);
