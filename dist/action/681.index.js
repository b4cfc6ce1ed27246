export const id=681,ids=[681],modules={5681:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(416)})};
