FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
# For this processor alone, which leaves out the native libraries of the others.
RUN dotnet publish Foodi.Web --configuration Release --use-current-runtime --no-self-contained --output /app

# The full image, because Foodi needs its ICU and time zone data.
FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN mkdir /data && chown "$APP_UID" /data
USER $APP_UID
WORKDIR /app
COPY --from=build /app .
ENV Foodi__DataDirectory=/data
EXPOSE 8080
# The image has no curl, so bash asks.
HEALTHCHECK --interval=10s --timeout=5s --start-period=2m \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["dotnet", "Foodi.Web.dll"]
