export const id=730,ids=[730],modules={5730:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(5705)})};
