@param String title
@param gg.jte.Content body
<!DOCTYPE html><html lang="en"><head><title>${title}</title></head><body>${body}</body></html>