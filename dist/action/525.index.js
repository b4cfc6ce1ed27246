export const id=525,ids=[525],modules={5525:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(7878)})};
