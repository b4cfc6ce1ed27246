export const id=67,ids=[67],modules={8067:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(4607)})};
