export const id=746,ids=[746],modules={2746:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(4729)})};
