/** The Tonel files of the classes through which scripts reach the server, by path. */
export const hmiSources = import.meta.glob<string>("./library/**/*.st", {
  query: "?raw",
  import: "default",
  eager: true,
});
