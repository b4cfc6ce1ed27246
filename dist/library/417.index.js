export const id=417,ids=[417],modules={9417:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(6876)})};
