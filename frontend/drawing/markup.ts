/** What a function that draws gives back. */

import type { nothing, TemplateResult } from "lit-html";

export type Markup = TemplateResult | typeof nothing;
