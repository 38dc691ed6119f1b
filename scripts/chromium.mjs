// How the tests and benchmarks start the Chromium that is installed on this machine.

import { findProgram } from "./programs.mjs";

export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome"),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
};
