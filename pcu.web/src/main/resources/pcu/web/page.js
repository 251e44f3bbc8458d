// Fetches the page again each second and changes only what differs, which keeps focus, scrolling and typed text.
const INTERVAL_MS = 1000;
const PATIENCE_MS = 5000;

let shownAt = new Date();

/** @param {Element} shown @param {Element} fresh */
function copyAttributes(shown, fresh) {
  for (const name of shown.getAttributeNames()) {
    // It is the visitor who opens a <details>.
    if (!fresh.hasAttribute(name) && name !== "open") shown.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
}

/** @param {ChildNode} shown @param {ChildNode} fresh */
function update(shown, fresh) {
  if (shown.nodeName !== fresh.nodeName) {
    shown.replaceWith(fresh);
  } else if (shown instanceof Element && fresh instanceof Element) {
    copyAttributes(shown, fresh);
    const old = [...shown.childNodes];
    const wanted = [...fresh.childNodes];
    wanted.forEach((child, i) => (i < old.length ? update(old[i], child) : shown.append(child)));
    old.slice(wanted.length).forEach((child) => child.remove());
  } else if (shown.nodeValue !== fresh.nodeValue) {
    shown.nodeValue = fresh.nodeValue;
  }
}

/** @param {"live" | "paused" | "stale"} state @param {string} text */
function tell(state, text) {
  document.body.className = state;
  const label = document.querySelector("#freshness");
  if (label && label.textContent !== text) label.textContent = text;
}

/** @param {Document | null} page */
function show(page) {
  const fresh = page?.querySelector("main");
  const shown = document.querySelector("main");
  if (page && fresh && shown) {
    update(shown, fresh);
    document.title = page.title;
    shownAt = new Date();
    tell("live", "Live");
  } else {
    document.title = "no answer · Modular PCU";
    tell("stale", `No answer from the PCU since ${shownAt.toLocaleTimeString()}`);
  }
}

function refresh() {
  if (getSelection()?.type === "Range" && document.activeElement?.nodeName !== "INPUT") {
    tell("paused", "Paused while text is selected");
    setTimeout(refresh, INTERVAL_MS);
    return;
  }
  // Unlike fetch, this gives a document, so the policy can forbid scripts to turn any string into markup.
  const request = new XMLHttpRequest();
  request.open("GET", location.href);
  request.responseType = "document";
  request.timeout = PATIENCE_MS;
  request.onloadend = () => {
    setTimeout(refresh, INTERVAL_MS);
    show(request.status === 200 ? request.responseXML : null);
  };
  request.send();
}

tell("live", "Live");
setTimeout(refresh, INTERVAL_MS);
