/** The build brings these in as text. */
declare module "*.css" {
  const text: string;
  export default text;
}
declare module "*.yaml" {
  const text: string;
  export default text;
}

/** The bundled `worker.ts`. */
declare const WORKER_SOURCE: string;
