import { byId, findAll } from "./dom.js";
import { command, switchTo } from "./store.js";

const tabs = findAll("#tabs > button");

export function showTabs() {
  for (const tab of tabs) {
    const chosen = tab.dataset.command === command();
    tab.setAttribute("aria-selected", String(chosen));
    tab.tabIndex = chosen ? 0 : -1;
  }
}

export function listenToTabs() {
  tabs.forEach((tab, at) => {
    tab.onclick = () => {
      if (tab.dataset.command === command()) return;
      switchTo(tab.dataset.command);
      byId("panel").scrollTop = 0;
    };
    tab.onkeydown = ({ key }) => {
      const next = tabs.at(
        { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[key] ?? at,
      );
      if (next === tab) return;
      next.focus();
      next.click();
    };
  });
}
