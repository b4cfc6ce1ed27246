/** Packages that only compute. All others are taken to reach outside the process, but for the members below. */
const PURE =
  /^(?:bufio|bytes|cmp|compress\/\w+|container\/\w+|context|crypto(?:\/(?!tls|x509)\w+)?|encoding(?:\/[\w/]+)?|errors|fmt|go\/(?:ast|constant|format|printer|scanner|token)|hash(?:\/\w+)?|html|image(?:\/[\w/]+)?|index\/\w+|io|io\/fs|iter|log|log\/slog|maps|math(?:\/[\w/]+)?|mime|net\/(?:mail|netip|url)|path|reflect|regexp(?:\/syntax)?|slices|sort|strconv|strings|sync(?:\/atomic)?|testing\/(?:fstest|iotest)|(?:text|html)\/[\w/]+|time|unicode(?:\/\w+)?|unique|unsafe|archive\/\w+|database\/sql\/driver|embed)$/;

/** What waits, ends the process, or opens a file, although its package is pure. */
const EXCEPTIONS =
  /^(?:Fatal\w*|Sleep|After|AfterFunc|Tick|NewTicker|NewTimer|Scan[fl]?n?|Parse(?:Files|Glob)|OpenReader|SetOutput|SetDefault)$/;

const PURE_MEMBERS: Record<string, RegExp> = {
  os: /^(?:Err\w+|Is[A-Z]\w+|File(?:Mode|Info)|Mode\w+|O_\w+|Path\w+|DirEntry|Stdout|Stderr|Expand)$/,
  'io/ioutil': /^(?:ReadAll|NopCloser|Discard)$/,
  'path/filepath':
    /^(?:Base|Clean|Dir|Ext|FromSlash|ToSlash|IsAbs|IsLocal|Join|Match|Rel|Split\w*|\w*Separator|Err\w+|Skip\w+)$/,
  net: /^(?:IP(?:Net|Mask|v\d\w*)?|Parse\w+|CIDRMask|HardwareAddr|(?:Split|Join)HostPort|\w*Error|Err\w+|(?:TCP|UDP|IP)?Addr)$/,
  'net/http':
    /^(?:Status\w+|Method\w+|Header|Error|Err[A-Z]\w+|Request|Response|ResponseWriter|Handler|HandlerFunc|(?:New)?ServeMux|Cookie|SetCookie|SameSite\w*|NotFound|Redirect|CanonicalHeaderKey|TimeFormat|ParseTime|MaxBytes\w+|NoBody|NewRequest\w*|DetectContentType|Flusher)$/,
  'net/textproto': /^(?:MIMEHeader|CanonicalMIMEHeaderKey|Trim\w+)$/,
  'database/sql': /^(?:Err\w+|Null\w*)$/,
  runtime: /^(?:KeepAlive|Error)$/,
  syscall: /^(?:E[A-Z]+|Errno)$/,
};

export const isPurePackage = (path: string): boolean => PURE.test(path);

export const isPureMember = (path: string, member: string): boolean =>
  PURE.test(path) ? !EXCEPTIONS.test(member) : PURE_MEMBERS[path]?.test(member) === true;
