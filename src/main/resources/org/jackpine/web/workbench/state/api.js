// Talks to the server, whose key is in the page's own address.

const STOPPED = "The workbench has stopped. Start it again as you did before, and use the new page that it opens.";

/** What the server would not do. The status is 0 if it did not answer. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * @param {string} action
 * @param {object} [fields]
 * @returns {Promise<any>}
 */
export async function ask(action, fields = {}) {
  const response = await fetch("api/" + action, { method: "POST", body: JSON.stringify(fields) }).catch(() => {
    throw new Refusal(0, STOPPED);
  });
  if (!response.ok) throw new Refusal(response.status, await response.text());
  return response.json();
}

/**
 * Says whether the file was ADDED, was ALREADY_THERE, or DIFFERS from one of its name. Unlike fetch, this tells its progress.
 * @param {string} name
 * @param {Blob} content
 * @param {(bytes: number) => void} progress
 * @returns {Promise<string>}
 */
export const upload = (name, content, progress) =>
  new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", "upload/" + encodeURIComponent(name));
    request.upload.onprogress = (event) => progress(event.loaded);
    request.onload = () =>
      request.status === 200
        ? resolve(JSON.parse(request.responseText))
        : reject(new Refusal(request.status, request.responseText));
    request.onerror = () => reject(new Refusal(0, "It could not be read or sent."));
    request.send(content);
  });

/** @param {unknown} fault */
export const messageOf = (fault) => (fault instanceof Error ? fault.message : String(fault));
