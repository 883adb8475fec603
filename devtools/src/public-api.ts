export { provideDevtoolsInProduction, TraverserDevtools } from './devtools';
