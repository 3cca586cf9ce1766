// Fails if the Khronos validator finds an error or a warning in the file that is named.
import { readFileSync } from 'node:fs';
import validator from 'gltf-validator';

const { issues } = await validator.validateBytes(new Uint8Array(readFileSync(process.argv[2])));
console.log(issues.messages);
process.exitCode = issues.numErrors + issues.numWarnings > 0 ? 1 : 0;
