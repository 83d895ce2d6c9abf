// For writing a proxy that `protect` can guard, as `proxyServer` is.

export { type RemoteHost, remoteHostServer } from './host/remote.js';
export { hostRequestOf } from './host/request.js';
export { cut, whenOver } from './wire/connection.js';
export { mayHaveLostHeaders } from './wire/messages.js';
