import { TemplateParameters, ɵexpandTemplate } from 'ngrx-traverser/hypermedia';
import { urlOf } from '../../backends/src/specs/live-app';

interface Group {
  variables: TemplateParameters;
  /** A list of results allows any order of a map's entries. */
  testcases: [template: string, result: string | string[]][];
}

describe('the RFC 6570 suite', () => {
  for (const name of ['spec-examples', 'spec-examples-by-section', 'extended-tests']) {
    it(`passes ${name}`, async () => {
      const response = await fetch(`${urlOf('uri-templates')}/${name}.json`);
      const groups: Record<string, Group> = await response.json();
      for (const { variables, testcases } of Object.values(groups)) {
        for (const [template, result] of testcases) {
          expect([result].flat())
            .withContext(template)
            .toContain(ɵexpandTemplate(template, variables));
        }
      }
    });
  }
});
