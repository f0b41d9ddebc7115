# Foodi on SQL Server, with Mailpit catching its mail. See docs/configuration.md.
services:
  foodi:
    build: .
    restart: unless-stopped
    ports:
      - "127.0.0.1:5080:8080"
    environment:
      Foodi__PublicUrl: http://localhost:5080
      Foodi__Database__Provider: SqlServer
      ConnectionStrings__Foodi: >-
        Server=sqlserver;Database=foodi;User Id=sa;TrustServerCertificate=true;
        Password='${FOODI_DB_PASSWORD:?choose a password for SQL Server}'
      Foodi__Smtp__Host: mailpit
      Foodi__Smtp__Port: "1025"
      Foodi__Smtp__Security: None
      Foodi__Smtp__From: foodi@example.com
    volumes:
      - foodi:/data
    # Its health check is in the Dockerfile. It has 30 seconds to finish the orders it has accepted.
    stop_grace_period: 35s
    depends_on:
      sqlserver:
        condition: service_healthy
      mailpit:
        condition: service_healthy

  sqlserver:
    image: mcr.microsoft.com/mssql/server:2022-latest
    restart: unless-stopped
    environment:
      ACCEPT_EULA: "Y"
      MSSQL_PID: Express
      MSSQL_SA_PASSWORD: ${FOODI_DB_PASSWORD:?choose a password for SQL Server}
    volumes:
      - sqlserver:/var/opt/mssql
    healthcheck:
      test: /opt/mssql-tools18/bin/sqlcmd -C -b -U sa -P "$$MSSQL_SA_PASSWORD" -Q "SELECT 1"
      interval: 5s
      timeout: 10s
      retries: 30

  mailpit:
    image: axllent/mailpit
    restart: unless-stopped
    ports:
      - "127.0.0.1:8025:8025"
    healthcheck:
      test: ["CMD", "/mailpit", "readyz"]
      interval: 5s
      retries: 10

volumes:
  foodi:
  sqlserver:
