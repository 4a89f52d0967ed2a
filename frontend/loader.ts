/** The small module that each explorer carries. It imports the bundle that they all share. */

import type { AnyModel, AnyWidget } from "@anywidget/types";

type Bundle = typeof import("./explorer");

const shared = globalThis as { eisvizBundles?: Map<string, Promise<Bundle>> };

function load(source: string): Promise<Bundle> {
  shared.eisvizBundles ??= new Map();
  const bundle: Promise<Bundle> =
    shared.eisvizBundles.get(source) ??
    import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  shared.eisvizBundles.set(source, bundle);
  return bundle;
}

const widget: AnyWidget = () => {
  // Listeners on a view's model end with that view; those on this one last as long as the widget.
  let lasting: AnyModel;
  return {
    initialize({ model }): void {
      lasting = model;
    },
    async render({ el, signal, host }): Promise<void> {
      try {
        const bundle = await host.getModel(lasting.get("_bundle"));
        (await load(bundle.get("source"))).openWidget(el, lasting, signal);
      } catch (error) {
        el.textContent = `The explorer could not start. Run the cell again. (${error})`;
      }
    },
  };
};

export default widget;
