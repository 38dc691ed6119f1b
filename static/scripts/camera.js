// The camera, for reading QR codes. See src/web/browser/camera.rs.

/* exported camera */
const camera = {
  /**
   * @param {HTMLVideoElement} video
   * @returns {Promise<() => void>} Turns it off again.
   */
  async openCamera(video) {
    const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment", width: { ideal: 1280 } } });
    Object.assign(video, { muted: true, playsInline: true, srcObject: stream });
    // It fails only if the dialog has closed meanwhile.
    video.play().catch(() => undefined);
    return () => stream.getTracks().forEach((track) => track.stop());
  },

  /**
   * @param {HTMLVideoElement | Blob} source
   * @returns {Promise<[number, Uint8Array]>} The width, and a byte for each pixel.
   */
  async greyPicture(source) {
    // Enough for a photo of a whole sheet of codes.
    const longestSide = 2400;
    const bitmap = await createImageBitmap(source);
    const scale = Math.min(1, longestSide / Math.max(bitmap.width, bitmap.height));
    const canvas = new OffscreenCanvas(Math.round(bitmap.width * scale), Math.round(bitmap.height * scale));
    const context = canvas.getContext("2d", { willReadFrequently: true });
    if (!context) throw new Error("no canvas");
    context.fillStyle = "#fff";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    bitmap.close();
    const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
    const pixels = new Uint8Array(data.length / 4);
    for (let at = 0; at < pixels.length; at++) pixels[at] = (data[4 * at] + 2 * data[4 * at + 1] + data[4 * at + 2]) >> 2;
    return [canvas.width, pixels];
  },
};
