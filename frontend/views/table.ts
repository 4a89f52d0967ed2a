/** How each of the views that Python lists is drawn. */

import type { QuestionKind, ViewName } from "../scene";
import type { Markup, View } from "../view";
import { costView } from "./cost";
import { recursionView } from "./recursion";
import { rowsView } from "./rows";
import { stackView } from "./stack";

interface Entry {
  title: string;
  question: string;
  draw: (view: View) => Markup;
  /** Predict's questions that it can stay open for. For the others it gives way to the graph. */
  staysOpenFor: QuestionKind[];
}

export const VIEW_TABLE: Record<ViewName, Entry> = {
  recursion: {
    title: "Recursion",
    question: "How does it work?",
    draw: recursionView,
    staysOpenFor: ["pick", "removed", "row", "count", "cost"],
  },
  cost: { title: "Cost", question: "Why is it fast?", draw: costView, staysOpenFor: ["cost"] },
  rows: {
    title: "Rows",
    question: "How is a call made and undone?",
    draw: rowsView,
    staysOpenFor: [],
  },
  stack: { title: "Stack", question: "Why is it small?", draw: stackView, staysOpenFor: [] },
};
