/** The way into a stand-alone page, which has a bundle of its own. */

import { type Recording, RecordingHost } from "./hosts/recording";
import { mount } from "./mount";
import { Session } from "./session";

export async function openPage(element: HTMLElement, recording: Recording): Promise<void> {
  const session = new Session(await RecordingHost.of(recording));
  const followAddress = async (): Promise<void> => {
    const step = new URLSearchParams(location.hash.slice(1)).get("step");
    if (step !== null) await session.run({ type: "seek", step });
  };
  await followAddress();
  addEventListener("hashchange", followAddress);

  let timer = 0; // browsers limit how often the address may change
  const signal = new AbortController().signal;
  session.subscribe(signal, () => {
    clearTimeout(timer);
    const { step } = session.host.frame;
    if (step) timer = setTimeout(() => history.replaceState(null, "", `#step=${step}`), 300);
  });
  mount(element, session, signal, { fillsWindow: true }).focus();
}
