// Makes IndexedDB fail as browsers do. The counts are in localStorage, so that they outlast a reload.

function install() {
  const strikes = (fault) => {
    const left = Number(localStorage.getItem(`fault.${fault}`));
    if (left > 0) localStorage.setItem(`fault.${fault}`, left - 1);
    return left > 0;
  };
  const { open } = IDBFactory.prototype;
  IDBFactory.prototype.open = function (name, version) {
    if (strikes("open")) throw new DOMException("The connection was lost", "UnknownError");
    if (strikes("hang")) return Object.defineProperty(open.call(this, name, version), "onsuccess", { set() {} });
    return open.call(this, name, version);
  };
  const { get, put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.get = function (key) {
    const request = get.call(this, key);
    if (this.name === "documents" && strikes("read")) this.transaction.abort();
    return request;
  };
  IDBObjectStore.prototype.put = function (value, key) {
    globalThis.durability = this.transaction.durability;
    if (this.name === "entries" && strikes("quota")) throw new DOMException("Full", "QuotaExceededError");
    const request = put.call(this, value, key);
    if (this.name === "entries" && strikes("abort")) this.transaction.abort();
    return request;
  };
}

/** @param {import("@playwright/test").BrowserContext} context */
export const allowFaults = (context) => context.addInitScript(install);

/**
 * @param {import("@playwright/test").Page} page
 * @param {"open" | "hang" | "read" | "quota" | "abort"} fault
 * @param {number} times How many of the next requests fail.
 */
export const fail = (page, fault, times) => page.evaluate(([fault, times]) => localStorage.setItem(`fault.${fault}`, times), [fault, times]);
