export const id=19,ids=[19],modules={1019:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(4468)})};
