// The chunk that `<traverser-devtools />` downloads. It is an entry point so that an application can
// name it in `provideDevtoolsInProduction`.
export { Panel as ɵPanel } from './panel';
export { STYLES as ɵSTYLES } from './styles';
