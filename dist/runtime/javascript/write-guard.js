import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, relative } from 'node:path';
import { intercept } from './intercept.js';
import { absolutePath, isWithin } from './project-paths.js';
const WRITERS = {
    appendFile: [0],
    chmod: [0],
    chown: [0],
    copyFile: [1],
    cp: [1],
    link: [1],
    mkdir: [0],
    mkdtemp: [0],
    open: [0],
    rename: [0, 1],
    rm: [0],
    rmdir: [0],
    symlink: [1],
    truncate: [0],
    unlink: [0],
    writeFile: [0],
};
const { existsSync, realpathSync } = fs;
const WRITING_FLAGS = fs.constants.O_WRONLY | fs.constants.O_RDWR;
const opensForWriting = (flags) => typeof flags === 'number'
    ? (flags & WRITING_FLAGS) !== 0
    : typeof flags === 'string' && /[wa+]/.test(flags);
function withLinksResolved(path) {
    try {
        return realpathSync(path);
    }
    catch {
        return path;
    }
}
export class WriteGuard {
    root;
    mutantIsOn;
    refused;
    written = new Set();
    nurseries = new Set();
    temporary = withLinksResolved(tmpdir());
    constructor(root, mutantIsOn) {
        this.root = root;
        this.mutantIsOn = mutantIsOn;
    }
    install() {
        for (const [name, positions] of Object.entries(WRITERS)) {
            const check = (args) => {
                if (name === 'open' && !opensForWriting(args[1]))
                    return;
                for (const position of positions)
                    this.check(name, absolutePath(args[position]));
            };
            intercept(fs, name, check);
            intercept(fs, `${name}Sync`, check);
            intercept(fs.promises, name, check);
        }
    }
    begin() {
        this.refused = undefined;
    }
    check(operation, target) {
        if (target === undefined)
            return;
        const path = withLinksResolved(target);
        const exists = existsSync(path);
        if (operation === 'mkdir' && exists)
            return;
        const made = operation === 'mkdtemp' ? `${path}*` : path;
        if (!this.touchesProject(path) || this.wasWritten(path))
            return;
        if (!this.mutantIsOn()) {
            if (!exists)
                this.nurseries.add(dirname(path));
        }
        else if (exists || !this.nurseries.has(dirname(path))) {
            this.refused ??= `write to ${relative(this.root, path) || '.'}`;
            throw Object.assign(new Error(`Mutagate refused a mutant's write to ${path}`), { code: 'EACCES' });
        }
        this.written.add(made);
    }
    touchesProject(path) {
        const isScratch = isWithin(this.root, this.temporary) && isWithin(this.temporary, path);
        return (isWithin(this.root, path) && !isScratch) || isWithin(path, this.root);
    }
    wasWritten(path) {
        for (let at = path; at !== this.root && at !== dirname(at); at = dirname(at)) {
            if (this.written.has(at) || this.written.has(`${at.slice(0, -6)}*`))
                return true;
        }
        return false;
    }
}
