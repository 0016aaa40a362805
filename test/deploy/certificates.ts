import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

export interface Identity {
  certificate: string;
  key: string;
}

/** Makes a key and a day's certificate for 127.0.0.1, and gives their paths. */
export function certify(folder: string, name: string, signer?: Identity): Identity {
  const [certificate, key] = [join(folder, `${name}.pem`), join(folder, `${name}.key`)];
  const request = `req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=${name}`.split(' ');
  const signed = signer && [
    ...['-CA', signer.certificate, '-CAkey', signer.key],
    ...['-addext', 'subjectAltName=IP:127.0.0.1', '-addext', 'basicConstraints=CA:FALSE'],
  ];
  const files = ['-out', certificate, '-keyout', key];
  execFileSync('openssl', [...request, ...(signed ?? []), ...files], { stdio: 'pipe' });
  return { certificate, key };
}
