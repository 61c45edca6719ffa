// Preloaded with --require: any attempt to connect fails, in this process and in those that it starts.
const {Socket} = process.getBuiltinModule("node:net");

Socket.prototype.connect = () => {
  throw new Error("This process may not use the network.");
};
