/**
 * It starts with a statement, because that is where the cursor is when a newcomer tries a button.
 * It only reads the map, because Do all runs it along with whatever is added below.
 */
export const firstText = `WebHMIElement elements size.  "Try Print it."

"Which elements are busy?"
(WebHMIElement elements
    select: [ :each | each usage > 60 ])
    collect: #elName.

"Paste a script to replace this text."
`;

/** Lines that were copied from the first text are an edit of it, not a script that should replace it. */
export function replacesFirstText(pasted: string): boolean {
  return pasted.split("\n").some((line) => !firstText.includes(line));
}
