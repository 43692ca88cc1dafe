/** The build brings these in as text. */
declare module "*.lean" {
  const text: string;
  export default text;
}
