import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
export function absolutePath(target) {
    if (Buffer.isBuffer(target))
        return resolve(target.toString());
    const href = typeof target === 'string' ? target : target?.href;
    if (typeof href !== 'string')
        return undefined;
    return href.startsWith('file://') ? fileURLToPath(href) : resolve(href);
}
export function isWithin(folder, path) {
    const route = relative(folder, path);
    return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}
export const isProjectFile = (root, path) => isWithin(root, path) && !relative(root, path).split(sep).includes('node_modules');
