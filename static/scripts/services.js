// Browser services that are shorter to call from here than from Rust. See src/web/browser/host.rs.

/* exported services */
const services = {
  /**
   * @param {string} name
   * @param {string} type
   * @param {Uint8Array<ArrayBuffer>} bytes
   * @returns {Promise<boolean>}
   */
  async shareFile(name, type, bytes) {
    const data = { files: [new File([bytes], name, { type })] };
    if (!navigator.canShare?.(data)) throw new Error("no share sheet");
    return navigator.share(data).then(
      () => true,
      (error) => (error.name === "AbortError" ? false : Promise.reject(error)),
    );
  },

  /**
   * @param {string} svg
   * @returns {Promise<ArrayBuffer>}
   */
  async svgToPng(svg) {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    await image.decode().finally(() => URL.revokeObjectURL(image.src));
    // Twice the size where that stays within what browsers allow a canvas. Older iOS draws none over 4096² pixels.
    const scale = Math.min(2, 16000 / Math.max(image.width, image.height), Math.sqrt(4096 ** 2 / (image.width * image.height)));
    const canvas = new OffscreenCanvas(Math.floor(image.width * scale), Math.floor(image.height * scale));
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return (await canvas.convertToBlob()).arrayBuffer();
  },

  /** @param {string} text */
  async copyText(text) {
    if (navigator.clipboard) return navigator.clipboard.writeText(text);
    // Without HTTPS there is only the old way.
    const field = Object.assign(document.createElement("textarea"), { value: text });
    (document.querySelector("dialog[open]") ?? document.body).append(field);
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    if (!copied) throw new Error("not copied");
  },

  /**
   * @param {boolean} ask
   * @returns {Promise<boolean>}
   */
  isStorageKept: async (ask) => (ask ? navigator.storage.persist() : navigator.storage.persisted()),

  /**
   * @param {() => void} onRefusal
   * @returns {() => void} Lets the screen sleep again.
   */
  keepAwake(onRefusal) {
    /** @type {Promise<WakeLockSentinel | void> | undefined} */
    let lock;
    let isRefused = false;
    let isOver = false;
    const refuse = () => {
      if (!isRefused && !isOver) onRefusal();
      isRefused = true;
    };
    // eslint-disable-next-line compat/compat -- Where it is missing, that is a refusal.
    const request = async () => navigator.wakeLock.request("screen");
    const takeOnTap = () => void (lock = request().catch(refuse));
    // WebKit grants the first lock only after a tap.
    const awaitTap = () => void (isOver || document.addEventListener("click", takeOnTap, { capture: true, once: true }));
    const forgetTap = () => document.removeEventListener("click", takeOnTap, { capture: true });
    // The browser drops the lock whenever the page is hidden.
    const take = () => {
      forgetTap();
      if (!document.hidden) lock = request().catch("wakeLock" in navigator ? awaitTap : refuse);
    };
    take();
    document.addEventListener("visibilitychange", take);
    return () => {
      isOver = true;
      forgetTap();
      document.removeEventListener("visibilitychange", take);
      lock?.then((held) => held?.release());
    };
  },

  /**
   * @param {string} message
   * @param {string} detail
   */
  showCrash(message, detail) {
    console.error(detail);
    document.body.prepend(Object.assign(document.createElement("p"), { className: "callout error", role: "alert", textContent: message }));
  },
};
