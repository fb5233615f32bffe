// A worker keeps an endless loop off the page's thread. The frame around it takes away the page's
// origin and the network, and in some browsers gives it a process of its own to exhaust.
const host = `<!doctype html>
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
  onmessage = ({ data: { script, input }, ports }) => {
    self.worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
    worker.postMessage(input, ports);
  };
</script>`;

type Sandbox = { port: MessagePort; close: () => void };

/** Starts the script in a worker, which is sent the input and the other end of the port. */
export const openSandbox = async (script: string, input: string): Promise<Sandbox> => {
  const frame = Object.assign(document.createElement("iframe"), { hidden: true, srcdoc: host });
  frame.sandbox.add("allow-scripts");
  await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
  const { port1, port2 } = new MessageChannel();
  frame.contentWindow?.postMessage({ script, input }, "*", [port2]);
  return { port: port1, close: () => frame.remove() };
};
