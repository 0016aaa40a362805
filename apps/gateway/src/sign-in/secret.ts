import { createHash, randomBytes } from 'node:crypto';

/** Lets a secret scanner recognise a leaked token. */
export const SECRET_PREFIX = 'cft_';

export const newSecret = (): string => SECRET_PREFIX + randomBytes(32).toString('base64url');

/** A secret of 256 random bits cannot be guessed, so it needs no salt and no slow hash. */
export const hashOf = (secret: string): Buffer => createHash('sha256').update(secret).digest();
