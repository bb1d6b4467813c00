import{T as o,ia as r,v as e}from"./shared.app.boards.js";function l(){return o(r,{title:e().level.name,children:e().level.explanation})}export{l as Boards};
