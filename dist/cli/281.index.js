export const id=281,ids=[281],modules={5281:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(6797)})};
