export { type Arguments, Client, type ClientOptions } from './client';
export { follow, type RunUpdate } from './follow';
export { Refused, Unreachable } from './failures';
export { uploadOf, type UploadedFile } from './upload';
export { sweepProgress } from './follow-sweep';
export { drillUpdates } from './follow-drill';
