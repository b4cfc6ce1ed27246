export const id=34,ids=[34],modules={3034:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(8075)})};
