@# Writes the nginx configuration of a reverse proxy, with a block of ports for each service.
@# Try: macrobox pp -D domain=example.org examples/proxy.pp
@ifndef(domain)
@  define(domain,localhost)
@endif
@define(port,8000)
@function(service,name,...)
upstream @name {
@  for(machine,@*)
@    define(port,@sum(@port,1))
    server @machine:@port;
@  endfor
}
server {
    server_name @name.@domain;
    location / { proxy_pass http://@name; }
}
@endfun
@service(shop,web1,web2)
@service(wiki,web2)
