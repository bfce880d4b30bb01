#include "analysis/caption.h"

const char *map_caption(const Analysis *analysis, const Contexts *contexts, uint32_t context,
                        uint32_t line)
{
    const Evidence *evidence = contexts->evidence ? &contexts->evidence[context] : NULL;
    if (evidence && evidence->caption_count)
        return line < evidence->caption_count ? evidence->captions[line].text : NULL;
    return line < MIN(group_size(&contexts->groups, context), MAP_CAPTION_LINES)
               ? member_label(analysis, best_tied_members(contexts, context)[line])
               : NULL;
}
