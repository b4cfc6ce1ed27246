export const id=827,ids=[827],modules={6827:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(1946)})};
