export const id=596,ids=[596],modules={5596:((n,s,o)=>{o.r(s),o.d(s,{parsePerl:()=>d.r});var d=o(4118)})};
