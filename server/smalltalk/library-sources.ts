/** The standard library's Tonel files, by path. */
export const librarySources = import.meta.glob<string>("./library/**/*.st", {
  query: "?raw",
  import: "default",
  eager: true,
});
