FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish Foodi.Web --configuration Release --output /app

# The full image, because Foodi needs its ICU and time zone data.
FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN mkdir /data && chown "$APP_UID" /data
USER $APP_UID
WORKDIR /app
COPY --from=build /app .
ENV Foodi__DataDirectory=/data
EXPOSE 8080
ENTRYPOINT ["dotnet", "Foodi.Web.dll"]
