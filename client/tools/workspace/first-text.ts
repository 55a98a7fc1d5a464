/** It starts with a statement, because that is where the cursor is when a newcomer tries a button. */
export const firstText = `WebHMIElement elements size.  "Try Print it."

"Which elements are busy?"
(WebHMIElement elements
    select: [ :each | each usage > 60 ])
    collect: #elName.

"Do it, and every open page follows."
WebHMIElement elements first switch.
`;
