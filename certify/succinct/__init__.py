"""The same certified answers in a few bits of working memory per vertex."""
