using Foodi.Domain.Reading;

namespace Foodi.Web.Reading.Pages;

/// <summary>A page's words, and the picture on which they stand.</summary>
internal sealed record ScannedPage(PageWords Words, PagePicture Picture);
