@param String tone
@param int left
<span class="${tone}">${left} left</span>