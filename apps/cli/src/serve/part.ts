// The entry of serve.cjs, which holds Nest and PGlite so that no other command loads them.
export { startServing } from './start-serving';
export { withTokensIn } from './stored-tokens';
