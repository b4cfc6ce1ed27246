export const id=184,ids=[184],modules={6184:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(1751)})};
